# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Reasons for RT Radiation Treatment Omission
extensible: true
group_version: "20210906"
uid: 1.2.840.10008.6.1.1423
codes:
  - (130663, DCM, "RT Radiation previously delivered")
  - (130664, DCM, "Treatment unnecessary")
  - (130665, DCM, "Treatment exceeds patient tolerance")
