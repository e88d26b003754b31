# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT Segmentation Property Category
extensible: true
group_version: "20220402"
uid: 1.2.840.10008.6.1.1442
includes:
  - "7150"
codes:
  - (130041, DCM, "RT Target")
  - (130043, DCM, "RT Geometric Information")
  - (130047, DCM, "External Body Model")
  - (130405, DCM, "Patient-Attached Dose Control Object")
  - (130044, DCM, "Fixation or Positioning Device")
  - (130045, DCM, "Brachytherapy Device")
  - (130046, DCM, "Non-specific Volume")
  - (130748, DCM, "Radiotherapy Dose Region")
  - (130666, DCM, "Radiotherapy Fiducial")
