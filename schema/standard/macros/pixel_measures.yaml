# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Pixel Measures
table: C.7.6.16-2
section: C.7.6.16.2.1
attributes:
  - keyword: PixelMeasuresSequence
    type: 1
    items: 1
    paragraph: para_56ecd3d0-ba02-47a5-8912-b235590de93b
    attributes:
      - keyword: PixelSpacing
        type: 1C
        required_if: (VolumetricProperties not in ("DISTORTED", "SAMPLED") and (absent(top.ImageType[3]) or top.ImageType[3] not in ("LABEL", "OVERVIEW"))) or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.66.4" and present(FrameOfReferenceUID)) or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.4" and OphthalmicVolumetricPropertiesFlag == "YES") or top.SOPClassUID in ("1.2.840.10008.5.1.4.1.1.77.1.5.8", "1.2.840.10008.5.1.4.1.1.481.23", "1.2.840.10008.5.1.4.1.1.481.24")
        otherwise: allowed
        sentence: 8e1b63eea55e
        origin: reading
        paragraph: para_2e05f4d3-26bd-47fa-9afb-a5b4fbae7212
      - keyword: SliceThickness
        type: 1C
        required_if: (VolumetricProperties in ("VOLUME", "SAMPLED") and (absent(top.ImageType[3]) or top.ImageType[3] not in ("LABEL", "OVERVIEW"))) or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.66.4" and present(FrameOfReferenceUID)) or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.4" and OphthalmicVolumetricPropertiesFlag == "YES") or top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.8"
        otherwise: top.SOPClassUID not in ("1.2.840.10008.5.1.4.1.1.481.23", "1.2.840.10008.5.1.4.1.1.481.24")
        sentence: 43e9469444ca
        origin: reading
        paragraph: para_e5827725-4fab-480a-9f50-85d2c7004b41
      - keyword: SpacingBetweenSlices
        type: 1C
        required_if: DimensionOrganizationType == "TILED_FULL" and TotalPixelMatrixFocalPlanes > 1
        otherwise: allowed
        sentence: 5262a10d644c
        paragraph: para_2a27a0ca-e588-4dd3-8eec-5a225b88a3ab
