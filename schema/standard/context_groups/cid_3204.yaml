# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stress Agent
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.759
codes:
  - (66859009, SCT, "Dipyridamole")
  - (26523005, SCT, "Dobutamine")
  - (108502004, SCT, "Adenosine")
  - (73949004, SCT, "Atropine")
  - (432062000, SCT, "Adenosine A2 receptor agonist")
