# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Couinaud Liver Segment
extensible: true
group_version: "20210120"
uid: 1.2.840.10008.6.1.1358
codes:
  - (71133005, SCT, "Couinaud hepatic segment I")
  - (277956007, SCT, "Couinaud hepatic segment II")
  - (277957003, SCT, "Couinaud hepatic segment III")
  - (277958008, SCT, "Couinaud hepatic segment IV")
  - (277959000, SCT, "Couinaud hepatic segment V")
  - (277960005, SCT, "Couinaud hepatic segment VI")
  - (277961009, SCT, "Couinaud hepatic segment VII")
  - (277962002, SCT, "Couinaud hepatic segment VIII")
