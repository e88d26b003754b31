# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: CT Geometry
table: C.8-122
section: C.8.15.3.6
attributes:
  - keyword: CTGeometrySequence
    type: 1
    checks:
      - require: not (MultienergyCTAcquisition == "NO" or absent(MultienergyCTAcquisition)) or count(this) == 1
        sentence: f4eaad4bff8a
    paragraph: para_fa46fb4e-a040-41ac-9623-ac351157c1a4
    attributes:
      - keyword: ReferencedPathIndex
        type: 1C
        required_if: MultienergyCTAcquisition == "YES"
        sentence: 362ecf42236c
        paragraph: para_d35680d0-ba84-4a79-8555-577cce1d1165
      - keyword: DistanceSourceToDetector
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
        paragraph: para_ca63ebb2-f5eb-49e8-b888-573ae6281aa9
      - keyword: DistanceSourceToDataCollectionCenter
        type: 1C
        required_if: frame.FrameType[1] == "ORIGINAL" or ImageType[1] == "ORIGINAL"
        otherwise: allowed
        sentence: 06746003c027
        paragraph: para_ecb88bce-b992-4708-81b7-d2471e4a511e
