# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Body Substance Segmentation Property Type
extensible: true
group_version: "20170914"
uid: 1.2.840.10008.6.1.1196
codes:
  - (70150004, SCT, "Bile")
  - (32457005, SCT, "Body fluid")
  - (39477002, SCT, "Feces")
  - (74947009, SCT, "Gas")
  - (78014005, SCT, "Urine")
