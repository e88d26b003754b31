# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ductography Finding for Breast
extensible: true
group_version: "20040112"
uid: 1.2.840.10008.6.1.386
codes:
  - (111287, DCM, "Normal breast tissue")
  - (111425, DCM, "Intraluminal filling defect")
  - (22049009, SCT, "Mammary duct ectasia")
  - (111426, DCM, "Multiple filling defect")
  - (111427, DCM, "Abrupt duct termination")
  - (111428, DCM, "Extravasation")
  - (111429, DCM, "Duct narrowing")
  - (111430, DCM, "Cyst fill")
