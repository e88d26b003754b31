# Imported from the standard. To correct it, write a reading or a patch.
# A paragraph is at https://dicom.nema.org/medical/dicom/current/output/html/part03.html#<paragraph>
version: 1
name: Microscope Slide Layer Tile Organization
table: C.8.12.14-1
section: C.8.12.14
attributes:
  - keyword: TotalPixelMatrixColumns
    type: 1
    paragraph: para_9112dde8-2415-4028-9283-16fa0a85d486
  - keyword: TotalPixelMatrixRows
    type: 1
    paragraph: para_94cd65b8-a6f2-431b-9059-9f5da30ac844
  - keyword: TotalPixelMatrixFocalPlanes
    type: 1C
    required_if: DimensionOrganizationType == "TILED_FULL"
    otherwise: allowed
    sentence: "115248220348"
    paragraph: para_2720bb2e-65b8-4040-a37a-bba662fdc704
  - keyword: TotalPixelMatrixOriginSequence
    type: 1
    items: 1
    paragraph: para_551b21a8-86de-4ff6-ba77-d753470ac0fb
    attributes:
      - keyword: XOffsetInSlideCoordinateSystem
        type: 1
        paragraph: para_ad87619b-2013-4dfa-a0ea-e7362625f27e
      - keyword: YOffsetInSlideCoordinateSystem
        type: 1
        paragraph: para_87408f34-af1a-4605-bc6c-9945c099ff89
      - keyword: ZOffsetInSlideCoordinateSystem
        type: 1C
        required_if: fact(z_offset_not_zero)
        otherwise: allowed
        sentence: 04bf08e810af
        paragraph: para_7d9272e7-a03e-42a8-8cf5-b74a77416b3b
  - keyword: ImageOrientationSlide
    type: 1C
    required_if: present(frame.PlanePositionSlideSequence) or DimensionOrganizationType == "TILED_FULL"
    otherwise: allowed
    sentence: 1b1351233966
    origin: reading
    paragraph: para_b74dd997-7ba8-4555-a327-942c7c5bac91
