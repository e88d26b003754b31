# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Ultrasound Finding for Breast
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.393
codes:
  - (169254007, SCT, "Ultrasound scan normal")
  - (399294002, SCT, "Cyst of breast")
  - (111460, DCM, "Complex cyst")
  - (111461, DCM, "Intracystic lesion")
  - (22049009, SCT, "Mammary duct ectasia")
  - (111462, DCM, "Solid mass")
  - (59441001, SCT, "Lymph node")
  - (76649007, SCT, "Sebaceous cyst of skin of breast")
  - (111129, DCM, "Clustered microcysts")
  - (111130, DCM, "Complicated cyst")
  - (19227008, SCT, "Foreign body")
