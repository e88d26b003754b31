# yaml-language-server: $schema=../profile.schema.json
# Is each stack of slices a whole volume? docs/volumes.md describes the keys.
version: 1
name: Volumes

# Segmentations and parametric maps may leave out empty slices, and a dose grid may be uneven.
iods:
  - ct_image
  - mr_image
  - positron_emission_tomography_image
  - enhanced_ct_image
  - enhanced_mr_image
  - enhanced_mr_color_image
  - enhanced_pet_image
  - legacy_converted_enhanced_ct_image
  - legacy_converted_enhanced_mr_image
  - legacy_converted_enhanced_pet_image
  - breast_tomosynthesis_image
  - x_ray_3d_angiographic_image
  - x_ray_3d_craniofacial_image

instance_rules:
  - id: volume-stacks
    summary: The slices of each stack make whole volumes
    demand: stack
    group_by: SeriesInstanceUID
    reports:
      missing: {id: volume-slice-missing, summary: A stack lacks a slice}
      doubled: {id: volume-slice-doubled, summary: A volume has two slices at one position}
      uneven: {id: volume-slices-uneven, summary: The slices of a stack are unevenly spaced}
      orientation: {id: volume-orientation-mixed, summary: A slice is turned against its stack}
      spacing: {id: volume-spacing-mixed, summary: The slices of a volume differ in Pixel Spacing}
      size: {id: volume-size-mixed, summary: The slices of a volume differ in Rows or Columns}
      slabs:
        id: volume-slab-gap
        summary: A stack has a wide gap, and may be several slabs
        severity: warning

    tolerances:
      distance: 0.03  # mm: two positions are one, and two steps are equal
      step: 0.03      # of the usual step, where that is more
      cosine: 0.005   # in each Value of Image Orientation (Patient): about 0.3 degrees
      spacing: 0.005  # of Pixel Spacing

    # What is no slice of a volume.
    leave_out:
      - keyword: [ImageType, FrameType]
        values: [LOCALIZER, SCOUT, SURVEY, MOSAIC, PROJECTION IMAGE, SCREEN SAVE]
      - {keyword: SeriesType, values: REPROJECTION}
      - {keyword: VolumetricProperties, values: DISTORTED}
    # Three planes at right angles with up to so many slices each are a localizer too.
    localizer: 15

    # Slices that differ in these are never compared.
    stack_by: StackID

    # These number volumes that cover the same positions.
    volume_by:
      - TemporalPositionIdentifier
      - TemporalPositionIndex
      - EchoNumbers
      - EchoTime
      - EffectiveEchoTime
      - DiffusionBValue
      - DiffusionGradientOrientation
      - DiffusionBMatrixSequence
      - ComplexImageComponent
      - NominalPercentageOfCardiacPhase
      - NominalPercentageOfRespiratoryPhase

    # These tell kinds of image apart, each of which may cover what it likes.
    kind_by:
      - ImageType
      - FrameType
      - ConvolutionKernel
      - FrameOfReferenceUID
      - DimensionOrganizationSequence  # A Stack ID holds within one of these (C.7.6.16.2.2.4).

    # These number the volumes of some series, and change along one volume in others.
    acquisition_by:
      - AcquisitionNumber
      - FrameAcquisitionNumber
      - TriggerTime
      - NominalCardiacTriggerDelayTime
      - NominalRespiratoryTriggerDelayTime
      - FrameReferenceTime
      - AcquisitionTime
      - AcquisitionDateTime
      - FrameAcquisitionDateTime
      - ContentTime
      - InversionTime
      - FlipAngle
      - SequenceName
      - SliceThickness
      - ConcatenationUID
      - SOPInstanceUID

    # A slice that was stored twice differs from itself in no more than these and its UID.
    except: [InstanceCreationDate, InstanceCreationTime, InstanceCoercionDateTime]
