# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Summary Radiation Exposure Quantity
extensible: true
group_version: "20220331"
uid: 1.2.840.10008.6.1.1028
codes:
  - (111636, DCM, "Entrance Exposure at RP")
  - (111637, DCM, "Accumulated Average Glandular Dose (mammo)")
  - (113722, DCM, "Dose Area Product Total")
  - (113726, DCM, "Fluoro Dose Area Product Total")
  - (113727, DCM, "Acquisition Dose Area Product Total")
  - (113730, DCM, "Total Fluoro Time")
  - (113731, DCM, "Total Number of Radiographic Frames")
  - (113507, DCM, "Administered activity")
  - (113813, DCM, "CT Dose Length Product Total")
  - (130745, DCM, "CT Dose Length Product Sub-Total")
  - (113830, DCM, "Mean CTDIvol")
  - (113839, DCM, "Effective Dose")
