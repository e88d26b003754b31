# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Electrode Placement Value
extensible: true
group_version: "20080927"
uid: 1.2.840.10008.6.1.59
codes:
  - (10:11264, MDC, "Unspecified 12-lead system")
  - (10:11265, MDC, "Standard 12-lead positions, electrodes placed individually")
  - (10:11266, MDC, "Mason-Likar lead positions, electrodes placed individually")
  - (10:11267, MDC, "Mason-Likar lead positions, V1-V6 in electrode pad")
  - (10:11268, MDC, "12-lead electrode pad")
  - (10:11269, MDC, "12-lead derived from Frank XYZ leads")
  - (10:11270, MDC, "12-lead derived from non-standard leads")
  - (10:11271, MDC, "12-lead for bicycle exercise testing, limb leads on back of patient")
  - (10:11272, MDC, "Standard 12-lead positions one intercostal space higher")
  - (10:11273, MDC, "Unspecified XYZ lead system")
  - (10:11274, MDC, "Frank XYZ lead system")
  - (10:11275, MDC, "McFee-Parungao XYZ lead system")
  - (10:11276, MDC, "Cube XYZ lead system")
  - (10:11277, MDC, "Bipolar uncorrected XYZ lead system")
  - (10:11278, MDC, "Pseudo-orthogonal XYZ lead system")
  - (10:11279, MDC, "XYZ leads derived from standard 12-lead")
  - (10:11280, MDC, "NEHB lead system")
  - (10:11281, MDC, "3-lead system, CC5-CM5-ML")
  - (10:11282, MDC, "3-lead system, CC5-CM5-CH5")
  - (10:11283, MDC, "12-lead from Frank leads XYZ leads by Dower transformation")
  - (10:11284, MDC, "12-lead from EASI leads (ES, AS, AI) by Dower/EASI transformation")
  - (10:11285, MDC, "12-lead from Limb Leads (I, II) and one or more V leads")
  - (10:11286, MDC, "Standard 12-lead and XYZ")
  - (10:11287, MDC, "Standard 12-lead and NEHB")
  - (10:11288, MDC, "Standard 12-lead and CC5-CM5-ML")
  - (10:11289, MDC, "Standard 12-lead and CM5-CC5-CH5")
  - (10:11290, MDC, "Standard 12-lead with extra leads to the right and/or left sides")
  - (10:11291, MDC, "Standard 12-lead extended to the right by V5R, V4R, V3R")
  - (10:11292, MDC, "Standard 12-lead extended to the left by V7, V8, V9")
