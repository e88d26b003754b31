# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pelvis and Uterus Anatomic Site
extensible: true
group_version: "20141110"
uid: 1.2.840.10008.6.1.1008
codes:
  - (71252005, SCT, "Cervix")
  - (2739003, SCT, "Endometrium")
  - (35039007, SCT, "Uterus")
