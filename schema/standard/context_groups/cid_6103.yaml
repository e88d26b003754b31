# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Abnormal Lines Finding or Feature
extensible: true
group_version: "20030108"
uid: 1.2.840.10008.6.1.423
codes:
  - (112065, DCM, "Reticulonodular pattern")
  - (112104, DCM, "Air-fluid level")
  - (112105, DCM, "Corona radiata")
  - (112106, DCM, "Honeycomb pattern")
  - (112107, DCM, "Fleischner's line(s)")
  - (112108, DCM, "Intralobular lines")
  - (112109, DCM, "Kerley A line")
  - (112110, DCM, "Kerley B line")
  - (112111, DCM, "Kerley C lines")
  - (112112, DCM, "Parenchymal band")
  - (40779009, SCT, "Plate-like atelectasis")
  - (112113, DCM, "Reticular pattern")
  - (112114, DCM, "Septal line(s)")
  - (112115, DCM, "Subpleural line")
  - (112116, DCM, "Tramline shadow")
  - (112117, DCM, "Tubular shadow")
