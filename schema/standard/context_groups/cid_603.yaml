# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Animal Room Type
extensible: true
group_version: "20151110"
uid: 1.2.840.10008.6.1.1068
codes:
  - (127370, DCM, "Animal housing room")
  - (127371, DCM, "Preparation room")
  - (127372, DCM, "Imaging procedure room")
  - (414485004, SCT, "Induction room")
  - (398161000, SCT, "Recovery room")
  - (409688003, SCT, "Isolation room")
