# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Fiber Tract In Brainstem
extensible: true
group_version: "20150106"
uid: 1.2.840.10008.6.1.1013
codes:
  - (11089000, SCT, "superior cerebellar peduncle")
  - (33723005, SCT, "middle cerebellar peduncle")
  - (67701001, SCT, "inferior cerebellar peduncle")
  - (360568007, SCT, "corticospinal tract in brainstem")
  - (30114003, SCT, "medial lemniscus")
  - (86136007, SCT, "lateral lemniscus")
  - (28390009, SCT, "medial longitudinal fasciculus")
