# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: CAD Geometry Secondary Graphical Representation
extensible: true
group_version: "20060822"
uid: 1.2.840.10008.6.1.480
codes:
  - (113661, DCM, "Outline of lobulations")
  - (113662, DCM, "Inner limits of fuzzy margin")
  - (113663, DCM, "Outer limits of fuzzy margin")
  - (113664, DCM, "Outline of spiculations")
  - (113665, DCM, "Linear spiculation")
  - (113666, DCM, "Pixelated spiculations")
  - (103339001, SCT, "Long axis")
  - (103340004, SCT, "Short axis")
  - (113669, DCM, "Orthogonal location arc")
  - (113670, DCM, "Orthogonal location arc inner margin")
  - (113671, DCM, "Orthogonal location arc outer margin")
