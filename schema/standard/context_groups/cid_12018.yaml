# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: OB-GYN Summary
extensible: true
group_version: "20030130"
uid: 1.2.840.10008.6.1.566
codes:
  - (11878-6, LN, "Number of Fetuses by US")
  - (11886-9, LN, "Gestational Age by ovulation date")
