# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Non-lesion Object Type - Physical Object
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.1185
codes:
  - (102378009, SCT, "BB shot (Lead Pellet)")
  - (86122002, SCT, "Bullet")
  - (118378005, SCT, "Cardiac Pacemaker")
  - (19923001, SCT, "Catheter")
  - (77720000, SCT, "Clip")
  - (228761004, SCT, "Collimator")
  - (129460009, SCT, "Compression paddle")
  - (129467007, SCT, "ID Plate")
  - (40388003, SCT, "Implant")
  - (129463006, SCT, "J Wire")
  - (262301009, SCT, "Opaque Marker")
  - (111175, DCM, "Other Marker")
  - (56353002, SCT, "Staple")
  - (27065002, SCT, "Suture")
