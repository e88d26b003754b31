# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Echo Flow Direction
extensible: false
group_version: "20161109"
uid: 1.2.840.10008.6.1.1147
codes:
  - (263677008, SCT, "Antegrade Direction")
  - (312004007, SCT, "Retrograde Direction")
