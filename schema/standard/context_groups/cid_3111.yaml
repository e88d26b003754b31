# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Nuclear Cardiology Radiopharmaceutical
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.743
codes:
  - (353842007, SCT, "Thallium-201")
  - (424299003, SCT, "Tc-99m sestamibi")
  - (424118002, SCT, "Tc-99m tetrofosmin")
