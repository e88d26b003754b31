# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Basic Cardiac View
extensible: true
group_version: "20120822"
uid: 1.2.840.10008.6.1.957
codes:
  - (103340004, SCT, "Short Axis")
  - (131185001, SCT, "Vertical Long Axis")
  - (131186000, SCT, "Horizontal Long Axis")
