# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Brain Atlas Fiducial
extensible: true
group_version: "20040115"
uid: 1.2.840.10008.6.1.495
codes:
  - (125030, DCM, "Inter-Hemispheric Plane")
  - (62872008, SCT, "Anterior Commissure")
  - (279336005, SCT, "Posterior Commissure")
  - (125031, DCM, "Right Hemisphere Most Anterior")
  - (125032, DCM, "Right Hemisphere Most Posterior")
  - (125033, DCM, "Right Hemisphere Most Superior")
  - (125034, DCM, "Right Hemisphere Most Inferior")
  - (125035, DCM, "Left Hemisphere Most Anterior")
  - (125036, DCM, "Left Hemisphere Most Posterior")
  - (125037, DCM, "Left Hemisphere Most Superior")
  - (125038, DCM, "Left Hemisphere Most Inferior")
