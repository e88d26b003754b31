# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: OB-GYN Fetus Summary
extensible: true
group_version: "20210903"
uid: 1.2.840.10008.6.1.567
codes:
  - (18185-9, LN, "Gestational Age")
  - (11888-5, LN, "Composite Ultrasound Age")
  - (11885-1, LN, "Gestational Age by LMP")
  - (11727-5, LN, "Estimated Weight")
  - (11767-1, LN, "EFW percentile rank")
  - (98032-6, LN, "EFW Ratio")
  - (98031-8, LN, "EFW Discordance")
  - (11948-7, LN, "Fetal Heart Rate")
