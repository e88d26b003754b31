# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Location in Intestinal Tract
extensible: true
group_version: "20090402"
uid: 1.2.840.10008.6.1.797
codes:
  - (34402009, SCT, "Rectum")
  - (60184004, SCT, "Sigmoid colon")
  - (32622004, SCT, "Descending colon")
  - (485005, SCT, "Transverse colon")
  - (9040008, SCT, "Ascending colon")
  - (32713005, SCT, "Cecum")
  - (72592005, SCT, "Splenic flexure of colon")
  - (48338005, SCT, "Hepatic flexure of colon")
