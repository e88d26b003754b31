# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stress Imaging Summary Code
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.764
codes:
  - (408573005, SCT, "Imaging result normal")
  - (408574004, SCT, "Imaging result abnormal")
  - (408379005, SCT, "Imaging result equivocal")
  - (262008008, SCT, "Not performed")
