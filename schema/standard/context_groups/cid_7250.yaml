# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Multi-Frame Subset Type
extensible: true
group_version: "20070625"
uid: 1.2.840.10008.6.1.513
codes:
  - (121190, DCM, "Referenced Frames")
  - (121191, DCM, "Referenced Segment")
