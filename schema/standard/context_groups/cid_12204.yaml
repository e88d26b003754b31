# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echocardiography Right Ventricle Measurement
extensible: true
group_version: "20080623"
uid: 1.2.840.10008.6.1.597
includes:
  - "12220"
  - "12222"
codes:
  - (429483009, SCT, "RV Stroke Volume")
  - (428628004, SCT, "RV Cardiac Output")
  - (427990004, SCT, "RV Cardiac Index")
  - (429619008, SCT, "RV Stroke Index")
  - (20304-2, LN, "Right Ventricular Internal Diastolic Dimension")
  - (20305-9, LN, "Right Ventricular Internal Systolic Dimension")
  - (399154007, SCT, "Right Ventricular Index of Myocardial Performance")
  - (399023006, SCT, "Right Ventricular Peak Systolic Pressure")
  - (18153-7, LN, "Right Ventricular Anterior Wall Diastolic Thickness")
  - (18157-8, LN, "Right Ventricular Anterior Wall Systolic Thickness")
