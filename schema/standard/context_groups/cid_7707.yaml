# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Spinal Cord Fiber
extensible: true
group_version: "20150106"
uid: 1.2.840.10008.6.1.1019
codes:
  - (59752008, SCT, "dorsal funiculus")
  - (31701002, SCT, "ventral funiculus")
  - (14892003, SCT, "lateral funiculus")
