# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Prostate MRI Study Quality Finding
extensible: true
group_version: "20210714"
uid: 1.2.840.10008.6.1.1371
codes:
  - (130570, DCM, "Protocol not followed")
  - (130571, DCM, "Coil placement concern")
  - (130572, DCM, "Coil selection concern")
  - (130573, DCM, "Study performed did not match request")
  - (130574, DCM, "Incomplete study")
  - (130575, DCM, "Suboptimal patient preparation")
  - (RID11281, RADLEX, "Suboptimal patient positioning")
