# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Myocardial Infarction Therapy
extensible: true
group_version: "20070827"
uid: 1.2.840.10008.6.1.257
codes:
  - (415070008, SCT, "Percutaneous coronary intervention")
  - (36969009, SCT, "Insertion of coronary artery stent")
  - (232717009, SCT, "Coronary artery bypass graft")
  - (426347000, SCT, "Thrombolytic therapy")
