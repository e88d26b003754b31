# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: RT ROI Image Acquisition Context
extensible: true
group_version: "20240114"
uid: 1.2.840.10008.6.1.1481
includes:
  - "3823"
codes:
  - (109134, DCM, "Prior to voiding")
  - (109135, DCM, "Post voiding")
  - (249602003, SCT, "Full Rectum")
  - (249599008, SCT, "Empty Rectum")
  - (130833, DCM, "Pre-surgical anatomy")
  - (245849007, SCT, "Post-surgical anatomy")
