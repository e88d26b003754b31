# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Microscopy Illuminator Type
extensible: true
group_version: "20100824"
uid: 1.2.840.10008.6.1.902
codes:
  - (445679001, SCT, "Tungsten halogen lamp")
  - (445685008, SCT, "Mercury arc lamp")
  - (445671003, SCT, "Xenon arc lamp")
  - (445683001, SCT, "Light emitting diode")
  - (122456005, SCT, "Laser")
