# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Depth from BI-RADS®
extensible: true
group_version: "20190524"
uid: 1.2.840.10008.6.1.355
codes:
  - (255549009, SCT, "Anterior")
  - (C25569, NCIt, "Middle")
  - (255551008, SCT, "Posterior")
