# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Oxygen Consumption Equation/Table
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.181
codes:
  - (122247, DCM, "VO2male = BSA (138.1 - 11.49 * loge(age) + 0.378*HRf)")
  - (122248, DCM, "VO2female = BSA (138.1 - 17.04 * loge(age) + 0.378*HRf)")
  - (122249, DCM, "VO2 = VeSTPD * 10 * (FIO2 - FE02)")
  - (122250, DCM, "VO2 = 152 * BSA")
  - (122251, DCM, "VO2 = 175 * BSA")
  - (122252, DCM, "VO2 = 176 * BSA")
  - (122253, DCM, "Robertson & Reid table")
  - (122254, DCM, "Fleisch table")
  - (122255, DCM, "Boothby table")
