# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Stress Protocol
extensible: true
group_version: "20081027"
uid: 1.2.840.10008.6.1.57
codes:
  - (129097005, SCT, "Balke protocol")
  - (129095002, SCT, "Bruce protocol")
  - (129098000, SCT, "Ellestad protocol")
  - (129096001, SCT, "Modified Bruce protocol")
  - (129102008, SCT, "Modified Naughton protocol")
  - (129101001, SCT, "Naughton protocol")
  - (129100000, SCT, "Pepper protocol")
  - (129099008, SCT, "Ramp protocol")
  - (46136006, SCT, "Exercise stress ECG test")
  - (26046004, SCT, "Stress test using Bicycle Ergometer")
  - (424064009, SCT, "Pharmacologic Stress protocol")
  - (422685009, SCT, "Dipyridamole Stress protocol")
  - (424444005, SCT, "Adenosine Stress protocol")
  - (424225000, SCT, "Dobutamine Stress protocol")
  - (428813002, SCT, "Pharmacologic and exercise stress test")
  - (428685003, SCT, "Stress test using cardiac pacing")
