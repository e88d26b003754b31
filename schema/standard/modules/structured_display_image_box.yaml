# Imported from the standard. To correct it, write a reading or a patch.
version: 1
name: Structured Display Image Box
table: C.11.17-1
section: C.11.17
attributes:
  - keyword: StructuredDisplayImageBoxSequence
    type: 1
    items: 1-n
    attributes:
      - keyword: DisplayEnvironmentSpatialPosition
        type: 1
      - keyword: ImageBoxNumber
        type: 1
      - keyword: ImageBoxLayoutType
        type: 1
        defined:
          - TILED
          - STACK
          - CINE
          - VOLUME_VIEW
          - VOLUME_CINE
          - SINGLE
      - keyword: ImageBoxTileHorizontalDimension
        type: 1C
        required_if: ImageBoxLayoutType == "TILED"
        sentence: a64a8a98358b
      - keyword: ImageBoxTileVerticalDimension
        type: 1C
        required_if: ImageBoxLayoutType == "TILED"
        sentence: a64a8a98358b
      - keyword: ImageBoxOverlapPriority
        type: 3
      - keyword: DisplaySetHorizontalJustification
        type: 3
        enumerated:
          - LEFT
          - CENTER
          - RIGHT
      - keyword: DisplaySetVerticalJustification
        type: 3
        enumerated:
          - TOP
          - CENTER
          - BOTTOM
      - keyword: PreferredPlaybackSequencing
        type: 1C
        required_if: ImageBoxLayoutType == "CINE"
        sentence: 088ad9fad0dd
        enumerated:
          - 0
          - 1
          - 2
      - keyword: RecommendedDisplayFrameRate
        type: 1C
        required_if: ImageBoxLayoutType == "CINE" and absent(CineRelativeToRealTime)
        sentence: 363041c9178c
        checks:
          - require: this > 0
            sentence: f221ac27a071
      - keyword: CineRelativeToRealTime
        type: 1C
        required_if: ImageBoxLayoutType == "CINE" and absent(RecommendedDisplayFrameRate)
        sentence: bb26d212e3aa
      - keyword: InitialCineRunState
        type: 1C
        required_if: ImageBoxLayoutType == "CINE"
        sentence: 088ad9fad0dd
        defined:
          - STOPPED
          - RUNNING
      - keyword: StartTrim
        type: 2C
        required_if: ImageBoxLayoutType == "CINE"
        sentence: 088ad9fad0dd
      - keyword: StopTrim
        type: 2C
        required_if: ImageBoxLayoutType == "CINE"
        sentence: 088ad9fad0dd
      - keyword: ReferencedFirstFrameSequence
        type: 2C
        required_if: ImageBoxLayoutType == "STACK"
        sentence: 5bc7642f9ad4
        items: 0-1
        attributes:
          - include: image_sop_instance_reference
      - keyword: ReferencedImageSequence
        type: 2C
        required_if: absent(ReferencedPresentationStateSequence) and absent(ReferencedStereometricInstanceSequence) and absent(ReferencedInstanceSequence)
        sentence: 6dfe1947d62b
        items: 0-n
        attributes:
          - include: image_sop_instance_reference
          - keyword: ReferencedPresentationStateSequence
            type: 1C
            required_if: fact(presentation_state_applied)
            sentence: 574ae39ca10d
            items: 1
            attributes:
              - include: sop_instance_reference
      - keyword: ReferencedPresentationStateSequence
        type: 1C
        required_if: absent(ReferencedImageSequence) and absent(ReferencedStereometricInstanceSequence) and absent(ReferencedInstanceSequence)
        sentence: 023db8042077
        items: 1-n
        checks:
          - require: ImageBoxLayoutType == "VOLUME_CINE" or count(this) == 1
            sentence: 8d3db2b5bc3a
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedInstanceSequence
        type: 1C
        required_if: absent(ReferencedPresentationStateSequence) and absent(ReferencedStereometricInstanceSequence) and absent(ReferencedImageSequence)
        sentence: b05c0612568d
        items: 1
        attributes:
          - include: sop_instance_reference
      - keyword: ReferencedStereometricInstanceSequence
        type: 1C
        required_if: absent(ReferencedPresentationStateSequence) and absent(ReferencedInstanceSequence) and absent(ReferencedImageSequence)
        sentence: 3ba23359fad6
        items: 1
        attributes:
          - include: sop_instance_reference
  - keyword: ImageBoxSynchronizationSequence
    type: 1C
    required_if: fact(image_boxes_synchronized)
    sentence: d9961ab53277
    items: 1-n
    attributes:
      - keyword: SynchronizedImageBoxList
        type: 1
      - keyword: TypeOfSynchronization
        type: 1
        defined:
          - FRAME
          - POSITION
          - TIME
          - PHASE
