# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Change Since Last Mammogram or Prior Surgery from BI-RADS®
extensible: true
group_version: "20020904"
uid: 1.2.840.10008.6.1.333
codes:
  - (129721008, SCT, "New finding")
  - (129722001, SCT, "Finding partially removed")
  - (129723006, SCT, "No significant changes in the finding")
  - (15454001, SCT, "Increase in size")
  - (19776001, SCT, "Decrease in size")
  - (129726003, SCT, "Increase in number of calcifications")
  - (129727007, SCT, "Decrease in number of calcifications")
  - (129728002, SCT, "Less defined")
  - (129729005, SCT, "More defined")
  - (129730000, SCT, "Removal of implant since previous mammogram")
  - (129731001, SCT, "Implant revised since previous mammogram")
