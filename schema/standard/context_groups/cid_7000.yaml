# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Diagnostic Imaging Report Document Title
extensible: true
group_version: "20220628"
uid: 1.2.840.10008.6.1.481
includes:
  - "12100"
  - "12320"
codes:
  - (18745-0, LN, "Cardiac Catheterization Report")
  - (41806-1, LN, "CT Abdomen Report")
  - (24627-2, LN, "CT Chest Report")
  - (24725-4, LN, "CT Head Report")
  - (25045-6, LN, "CT Report")
  - (18748-4, LN, "Diagnostic Imaging Report")
  - (42148-7, LN, "Echocardiography Report")
  - (125195, DCM, "Pediatric Cardiac Ultrasound Report")
  - (125196, DCM, "Fetal Cardiac Ultrasound Report")
  - (125197, DCM, "Adult Congenital Cardiac Ultrasound Report")
  - (125200, DCM, "Adult Echocardiography Procedure Report")
  - (25061-3, LN, "Ultrasound Report")
  - (24590-2, LN, "MRI Head Report")
  - (25056-3, LN, "MRI Report")
  - (18756-7, LN, "MRI Spine Report")
  - (49118-3, LN, "Nuclear Medicine Report")
  - (30695-1, LN, "Nuclear Medicine Thyroid Scan Report")
  - (11525-3, LN, "Ultrasound Obstetric and Gyn Report")
  - (44136-0, LN, "PET Scan Report")
  - (11528-7, LN, "Radiology Report")
  - (18750-0, LN, "Cardiac Electrophysiology Report")
  - (11524-0, LN, "ECG Report")
  - (18752-6, LN, "Exercise Stress Test Report")
  - (18754-2, LN, "Holter Study Report")
  - (43468-8, LN, "X-Ray Report")
  - (38269-7, LN, "DEXA Skeletal System Study Report")
  - (111400, DCM, "Breast Imaging Report")
  - (24606-6, LN, "Mammography Screening Report")
  - (49512-7, LN, "Fluoroscopy Study Report")
  - (47048-4, LN, "Diagnostic Interventional Radiology Report")
