# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Anatomical Reference Basis - Extremity
extensible: true
group_version: "20160905"
uid: 1.2.840.10008.6.1.1127
codes:
  - (70258002, SCT, "Ankle joint")
  - (16953009, SCT, "Elbow joint")
  - (56459004, SCT, "Foot")
  - (49076000, SCT, "Knee joint")
  - (314796009, SCT, "Malleolar structure of tibia")
  - (36455000, SCT, "Metacarpal")
  - (64234005, SCT, "Patella")
  - (30518006, SCT, "Scaphoid")
  - (67453005, SCT, "Talus")
  - (306783000, SCT, "Tibial Plateau")
  - (29707007, SCT, "Toe")
  - (74670003, SCT, "Wrist joint")
