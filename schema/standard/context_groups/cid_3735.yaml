# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Acute Coronary Syndrome Time Period
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.232
codes:
  - (51-1, NCDR, "< = 6 hours")
  - (51-2, NCDR, "between 6 hours and 24 hours")
  - (51-3, NCDR, "between 24 hours and 7 days")
