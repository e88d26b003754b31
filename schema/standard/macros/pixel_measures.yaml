# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Pixel Measures
table: C.7.6.16-2
section: C.7.6.16.2.1
attributes:
  - keyword: PixelMeasuresSequence
    type: 1
    items: 1
    attributes:
      - keyword: PixelSpacing
        type: 1C
        required_if: VolumetricProperties not in ("DISTORTED", "SAMPLED") or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.66.4" and present(FrameOfReferenceUID)) or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.4" and OphthalmicVolumetricPropertiesFlag == "YES") or top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.8"
        otherwise: allowed
        sentence: d1db0afbc352
      - keyword: SliceThickness
        type: 1C
        required_if: VolumetricProperties in ("VOLUME", "SAMPLED") or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.66.4" and present(FrameOfReferenceUID)) or (top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.4" and OphthalmicVolumetricPropertiesFlag == "YES") or top.SOPClassUID == "1.2.840.10008.5.1.4.1.1.77.1.5.8"
        otherwise: unknown
        sentence: 219e0c21cc71
        gap: true
      - keyword: SpacingBetweenSlices
        type: 1C
        required_if: DimensionOrganizationType == "TILED_FULL" and TotalPixelMatrixFocalPlanes > 1
        otherwise: allowed
        sentence: 5262a10d644c
