# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Aortic Valve Finding Site
extensible: true
group_version: "20040614"
uid: 1.2.840.10008.6.1.633
codes:
  - (77583004, SCT, "Aortic Valve Ring")
