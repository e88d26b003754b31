# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Angiographic Interventional Device
extensible: true
group_version: "20160314"
uid: 1.2.840.10008.6.1.6
codes:
  - (65818007, SCT, "Stent")
  - (19923001, SCT, "Catheter")
  - (38586004, SCT, "Laser")
  - (57126000, SCT, "Glue")
  - (102312002, SCT, "Atherectomy device")
  - (102315000, SCT, "Embolization ball")
  - (102319006, SCT, "Percutaneous transluminal angioplasty balloon")
  - (102314001, SCT, "Embolization coil")
  - (102314001, SCT, "Gianturco coil")
  - (102320000, SCT, "Detachable balloon")
  - (102317008, SCT, "Guiding catheter")
  - (102316004, SCT, "Embolization particulate")
  - (102313007, SCT, "Rotational atherectomy device")
  - (102304005, SCT, "Measuring ruler")
  - (122485, DCM, "Sphere")
