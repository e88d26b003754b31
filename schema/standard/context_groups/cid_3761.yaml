# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Antilipemic Agent
extensible: true
group_version: "20190817"
uid: 1.2.840.10008.6.1.255
codes:
  - (346322006, SCT, "Anion exchange resin")
  - (372872006, SCT, "Bile acid sequestrant")
  - (C98150, NCIt, "Fibrate")
  - (346441008, SCT, "Fish oils")
  - (96302009, SCT, "Statins")
