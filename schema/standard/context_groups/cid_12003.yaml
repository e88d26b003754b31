# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: OB-GYN Date
extensible: true
group_version: "20210120"
uid: 1.2.840.10008.6.1.552
codes:
  - (11778-8, LN, "EDD")
  - (11779-6, LN, "EDD from LMP")
  - (11781-2, LN, "EDD from average ultrasound age")
  - (11780-4, LN, "EDD from ovulation date")
  - (8665-2, LN, "LMP")
  - (33066-2, LN, "Estimated LMP by EDD")
  - (11976-8, LN, "Ovulation date")
  - (33067-0, LN, "Conception Date")
