# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Visual Field Static Perimetry Test Strategy
extensible: true
group_version: "20100827"
uid: 1.2.840.10008.6.1.910
codes:
  - (111815, DCM, "Visual Field SITA-Standard Test Strategy")
  - (111816, DCM, "Visual Field SITA-SWAP Test Strategy")
  - (111817, DCM, "Visual Field SITA-Fast Test Strategy")
  - (111818, DCM, "Visual Field Full Threshold Test Strategy")
  - (111819, DCM, "Visual Field FastPac Test Strategy")
  - (111820, DCM, "Visual Field Full From Prior Test Strategy")
  - (111821, DCM, "Visual Field Optima Test Strategy")
  - (111822, DCM, "Visual Field Two-Zone Test Strategy")
  - (111823, DCM, "Visual Field Three-Zone Test Strategy")
  - (111824, DCM, "Visual Field Quantify-Defects Test Strategy")
  - (111825, DCM, "Visual Field TOP Test Strategy")
  - (111826, DCM, "Visual Field Dynamic Test Strategy")
  - (111827, DCM, "Visual Field Normal Test Strategy")
  - (111828, DCM, "Visual Field 1-LT Test Strategy")
  - (111829, DCM, "Visual Field 2-LT Test Strategy")
  - (111830, DCM, "Visual Field LVS Test Strategy")
  - (111831, DCM, "Visual Field GATE Test Strategy")
  - (111832, DCM, "Visual Field GATEi Test Strategy")
  - (111833, DCM, "Visual Field 2LT-Dynamic Test Strategy")
  - (111834, DCM, "Visual Field 2LT-Normal Test Strategy")
  - (111835, DCM, "Visual Field Fast Threshold Test Strategy")
  - (111836, DCM, "Visual Field CLIP Test Strategy")
  - (111837, DCM, "Visual Field CLASS Strategy")
