# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Lesion Risk
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.82
codes:
  - (111-1, NCDR, "Low Risk Lesion")
  - (111-2, NCDR, "Moderate Risk Lesion")
  - (111-3, NCDR, "High Risk Lesion")
