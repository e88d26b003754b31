# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anterior Chamber Depth Definition
extensible: true
group_version: "20100623"
uid: 1.2.840.10008.6.1.885
codes:
  - (111776, DCM, "Front Of Cornea To Front Of Lens")
  - (111777, DCM, "Back Of Cornea To Front Of Lens")
