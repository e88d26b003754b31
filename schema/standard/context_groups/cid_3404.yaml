# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Staff Action
extensible: true
group_version: "20030327"
uid: 1.2.840.10008.6.1.69
codes:
  - (122041, DCM, "Personnel Arrived")
  - (122042, DCM, "Personnel Departed")
  - (122043, DCM, "Page Sent To")
  - (122044, DCM, "Consultation With")
  - (122045, DCM, "Office called")
