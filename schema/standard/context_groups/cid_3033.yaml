# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: EOG Lead
extensible: true
group_version: "20200623"
uid: 1.2.840.10008.6.1.1331
codes:
  - (7:1320, MDC, "E0")
  - (7:1325, MDC, "El1")
  - (7:1329, MDC, "El2")
  - (7:1333, MDC, "El3")
  - (7:1337, MDC, "El4")
  - (7:1341, MDC, "El5")
  - (7:1345, MDC, "El6")
  - (7:1349, MDC, "El7")
  - (7:1354, MDC, "Er1")
  - (7:1358, MDC, "Er2")
  - (7:1362, MDC, "Er3")
  - (7:1366, MDC, "Er4")
  - (7:1370, MDC, "Er5")
  - (7:1374, MDC, "Er6")
  - (7:1378, MDC, "Er7")
  - (7:1381, MDC, "ElL")
  - (7:1386, MDC, "ErL")
  - (7:1389, MDC, "Ela")
  - (7:1393, MDC, "Elb")
  - (7:1398, MDC, "Era")
  - (7:1402, MDC, "Erb")
