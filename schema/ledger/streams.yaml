# Native and encapsulated pixel data (PS3.5 8.2 and A.4).
version: 1
ledger:
  PS3.5/8.2:
    4e416b343675: {checked: image_pixel/PhotometricInterpretation/native-photometric-interpretation}
    6619e4672dc0: {checked: image_pixel/PhotometricInterpretation/native-photometric-interpretation}
    8715b3a0cc39: {checked: image_pixel/PhotometricInterpretation/native-photometric-interpretation}
    597be4778b5d: {checked: image_pixel/PhotometricInterpretation/native-photometric-interpretation}
    af7ea1622a7c: {checked: encapsulation}
    905c31c276b1:
      checked: [wrong-vr, floating_point_image_pixel/BitsAllocated/enumerated, not-allowed]
      note: Pixel Representation is reported as a sign of the Image Pixel Module
    c854a5732c31:
      checked:
        - wrong-vr
        - double_floating_point_image_pixel/BitsAllocated/enumerated
        - not-allowed
      note: Pixel Representation is reported as a sign of the Image Pixel Module
    d5052c8fe150:
      checked: [image_pixel/PixelData/allowed, attribute-barred]
      note: an attribute that the IOD lacks gets only a warning
    ce8ff7e44a8d: {not_for_a_file: explains}
    921792dde47b: {checked: fragments}
  PS3.5/8.2.1:
    93b9da309b51: {not_for_a_file: receiver}
    f0e1d2a87e0e: {not_for_a_file: receiver}
    b371f6027c96: {not_for_a_file: receiver}
    e54947396485:
      checked: [stream-mismatch, stream-precision]
      note: only a sample of the frames, without --all-frames
    d35c2032a137: {checked: transfer-syntax-value}
    cd70bd653b9c: {not_for_a_file: receiver}
    c0b5e9b91d8e:
      checked: pixel_encoding/ICCProfile/stream-mismatch
      note: only the lengths are compared
  PS3.5/8.2.2:
    214239c2f85c:
      checked: [stream-mismatch, stream-precision]
      note: only a sample of the frames, without --all-frames
    d35c2032a137: {checked: transfer-syntax-value}
  PS3.5/8.2.3:
    f5d6c86f017b:
      checked: [stream-mismatch, stream-precision]
      note: only a sample of the frames, without --all-frames
    0db80467cef7: {not_for_a_file: receiver}
    d35c2032a137: {checked: transfer-syntax-value}
    954c702c9c39: {checked: transfer-syntax-value}
  PS3.5/8.2.4:
    bbad3e8cd65d:
      checked: [stream-mismatch, stream-precision]
      note: only a sample of the frames, without --all-frames
    569c6f2399ac: {not_for_a_file: receiver}
    d35c2032a137: {checked: transfer-syntax-value}
    4e3bb5716dc0:
      checked: pixel_encoding/PhotometricInterpretation/stream-color.3
      note: no header tells RGB from YBR_FULL
    40135f7825b2: {checked: pixel_encoding/PhotometricInterpretation/stream-mismatch}
    14a035e587f0: {checked: pixel_encoding/PhotometricInterpretation/stream-mismatch.2}
    2adee094dc53: {checked: transfer-syntax-value}
  PS3.5/8.2.5:
    a55745c455ac: {open: needs the headers inside a video stream}
    d283c15fe4a8: {not_for_a_file: receiver}
    4e3bb5716dc0: {not_for_a_file: explains}
    5b720af8388f: {checked: transfer-syntax-value}
    f7e22e77dd4d: {checked: transfer-syntax-value}
    37674ce33950:
      checked: transfer-syntax-value
      note: not with MONOCHROME2, to which PS3.3 gives one sample
    df54ac1c74b6: {checked: transfer-syntax-value}
    2f3654cb182b: {checked: transfer-syntax-value}
    8c2b977f5358: {checked: transfer-syntax-value}
    fb352a5eacf8: {checked: transfer-syntax-value}
    d791709471e5: {checked: transfer-syntax-value}
    12ba72a8fef9: {checked: transfer-syntax-value}
    65fd56da9196: {checked: transfer-syntax-value, note: the frame rate}
    caa540cc67d9: {checked: pixel_encoding/PixelData/fragments.10}
    c94c65a4b2ff: {checked: pixel_encoding/PixelData/fragments.2}
    39901565bd3b: {open: needs the audio tracks of a video's container}
    f798fac272cf: {open: needs the audio tracks of a video's container}
    78bd2935f5f3: {open: needs the audio tracks of a video's container}
    485a10308643: {open: needs the audio tracks of a video's container}
    faf7a18e933e: {open: needs the audio tracks of a video's container}
  PS3.5/8.2.6:
    32949d2c9854: {open: needs the headers inside a video stream}
    f393288b67ad: {not_for_a_file: receiver}
    12ba72a8fef9: {checked: transfer-syntax-value}
    37674ce33950:
      checked: transfer-syntax-value
      note: not with MONOCHROME2, to which PS3.3 gives one sample
    2ecf1d3a72b3: {checked: transfer-syntax-value}
    2f3654cb182b: {checked: transfer-syntax-value}
    8c2b977f5358: {checked: transfer-syntax-value}
    fb352a5eacf8: {checked: transfer-syntax-value}
    d791709471e5: {checked: transfer-syntax-value}
    42386cc70a05: {checked: transfer-syntax-value}
    147d15684c73: {checked: transfer-syntax-value}
    ccda50bb16c4: {open: needs the headers inside a video stream}
    ed0a1f630d24: {checked: transfer-syntax-value}
    3b2d05869431: {open: needs a tolerance for the frame rates of the table}
    ace6c1b610bb: {checked: pixel_encoding/PixelData/fragments.10}
    562095e13d1f: {checked: pixel_encoding/PixelData/fragments.2}
    71fa63756ee6: {open: needs the audio tracks of a video's container}
  PS3.5/8.2.7:
    9f83d617298d: {open: needs the headers inside a video stream}
    c802e62892e9: {not_for_a_file: receiver}
    12ba72a8fef9: {checked: transfer-syntax-value}
    37674ce33950: {checked: transfer-syntax-value}
    df54ac1c74b6: {checked: transfer-syntax-value}
    2f3654cb182b: {checked: transfer-syntax-value}
    8c2b977f5358: {checked: transfer-syntax-value}
    fb352a5eacf8: {checked: transfer-syntax-value}
    d791709471e5: {checked: transfer-syntax-value}
    85b9505ae370: {open: needs the headers inside a video stream}
    4381765634df: {checked: transfer-syntax-value}
    3dcdc0fa52d2: {open: "needs the limits of the level, which another standard sets"}
    d03ec73e598d: {checked: transfer-syntax-value, note: the frame rate}
    63d6a40fb05d: {checked: pixel_encoding/PixelData/fragments.10}
    f5dcedb71df6: {checked: pixel_encoding/PixelData/stream-format.8}
    09b02d4a9aa2: {open: needs the headers inside a video stream}
    e86951343913: {open: needs the audio tracks of a video's container}
  PS3.5/8.2.8:
    9f83d617298d: {open: needs the headers inside a video stream}
    c802e62892e9: {not_for_a_file: receiver}
    12ba72a8fef9: {checked: transfer-syntax-value}
    37674ce33950: {checked: transfer-syntax-value}
    df54ac1c74b6: {checked: transfer-syntax-value}
    2f3654cb182b: {checked: transfer-syntax-value}
    8c2b977f5358: {checked: transfer-syntax-value}
    fb352a5eacf8: {checked: transfer-syntax-value}
    d791709471e5: {checked: transfer-syntax-value}
    85b9505ae370: {open: needs the headers inside a video stream}
    4381765634df: {checked: transfer-syntax-value}
    2224fedab3b3: {open: "needs the limits of the level, which another standard sets"}
    70b73502d570:
      checked:
        - pixel_encoding/StereoPairsPresent/transfer-syntax-value
        - pixel_encoding/StereoPairsPresent/transfer-syntax-value.2
      note: it is held against the transfer syntax, and not the video
    63d6a40fb05d: {checked: pixel_encoding/PixelData/fragments.10}
    f5dcedb71df6: {checked: pixel_encoding/PixelData/stream-format.8}
    09b02d4a9aa2: {open: needs the headers inside a video stream}
    e86951343913: {open: needs the audio tracks of a video's container}
  PS3.5/8.2.9:
    acc9f19425df: {checked: transfer-syntax-value, note: what is open in 8.2.8}
    f5dcedb71df6: {checked: pixel_encoding/PixelData/stream-format.8}
    09b02d4a9aa2: {open: needs the headers inside a video stream}
    e86951343913: {open: needs the audio tracks of a video's container}
  PS3.5/8.2.10:
    91a77d0301e2: {open: needs the headers inside a video stream}
    929a9b80b761: {not_for_a_file: receiver}
    12ba72a8fef9: {checked: transfer-syntax-value}
    37674ce33950: {checked: transfer-syntax-value}
    df54ac1c74b6: {checked: transfer-syntax-value}
    2f3654cb182b: {checked: transfer-syntax-value}
    8c2b977f5358: {checked: transfer-syntax-value}
    fb352a5eacf8: {checked: transfer-syntax-value}
    d791709471e5: {checked: transfer-syntax-value}
    074df0a63708: {open: needs the headers inside a video stream}
    4381765634df: {checked: transfer-syntax-value}
    65783d2f8e97: {open: "needs the limits of the level, which another standard sets"}
    f5dcedb71df6: {checked: pixel_encoding/PixelData/stream-format.8}
    09b02d4a9aa2: {open: needs the headers inside a video stream}
    e86951343913: {open: needs the audio tracks of a video's container}
  PS3.5/8.2.11:
    91a77d0301e2: {open: needs the headers inside a video stream}
    929a9b80b761: {not_for_a_file: receiver}
    12ba72a8fef9: {checked: transfer-syntax-value}
    37674ce33950: {checked: transfer-syntax-value}
    df54ac1c74b6: {checked: transfer-syntax-value}
    d2fb75e6afda: {checked: transfer-syntax-value}
    244ff5add40b: {checked: transfer-syntax-value}
    bcd682b9bad8: {checked: transfer-syntax-value}
    d791709471e5: {checked: transfer-syntax-value}
    074df0a63708: {open: needs the headers inside a video stream}
    4381765634df: {checked: transfer-syntax-value}
    7e421510c83c: {open: "needs the limits of the level, which another standard sets"}
    f5dcedb71df6: {checked: pixel_encoding/PixelData/stream-format.8}
    09b02d4a9aa2: {open: needs the headers inside a video stream}
    e86951343913: {open: needs the audio tracks of a video's container}
  PS3.5/8.2.12:
    4b71c81954a1: {open: needs the audio tracks of a video's container}
    dc4fbbc85e5d: {open: needs the audio tracks of a video's container}
    12eed4e1bbb4: {open: needs the audio tracks of a video's container}
    8f8a3228e7d4: {open: needs the audio tracks of a video's container}
    319bebfc1cce: {open: needs the audio tracks of a video's container}
    76ea8eaf8b50: {open: needs the audio tracks of a video's container}
    924f0afb5820: {open: needs the audio tracks of a video's container}
    e346118375b9: {open: needs the audio tracks of a video's container}
    924450c4ab2e: {open: needs the audio tracks of a video's container}
    13e6385b90b6: {open: needs the audio tracks of a video's container}
    7d825dd8cb20: {open: needs the audio tracks of a video's container}
    501331ba42ea: {open: needs the audio tracks of a video's container}
    f798fac272cf: {open: needs the audio tracks of a video's container}
    2e70f2acde2d: {open: needs the audio tracks of a video's container}
    5b604574612c: {open: needs the audio tracks of a video's container}
    a77c9d5a813f: {open: needs the audio tracks of a video's container}
    71983545395e: {open: needs the audio tracks of a video's container}
    12d006780dc1: {open: needs the audio tracks of a video's container}
    6139654ea289: {open: needs the audio tracks of a video's container}
    6c2075cb1dda: {open: needs the audio tracks of a video's container}
    ca5263bc5ab8: {open: needs the audio tracks of a video's container}
  PS3.5/8.2.13:
    b625a7b40b26: {not_for_a_file: outside}
  PS3.5/8.2.14:
    3f6cdfe86ea1:
      checked: [stream-mismatch, stream-precision]
      note: only a sample of the frames, without --all-frames
    198362e295d8: {not_for_a_file: receiver}
    d35c2032a137: {checked: transfer-syntax-value}
    4e3bb5716dc0:
      checked: pixel_encoding/PhotometricInterpretation/stream-color.3
      note: no header tells RGB from YBR_FULL
    40135f7825b2: {checked: pixel_encoding/PhotometricInterpretation/stream-mismatch}
    14a035e587f0: {checked: pixel_encoding/PhotometricInterpretation/stream-mismatch.2}
    2adee094dc53: {checked: transfer-syntax-value}
  PS3.5/8.2.15:
    83a080e72cff:
      checked: [stream-mismatch, stream-precision]
      note: only a sample of the frames, without --all-frames
    e7fe9ab1df7b: {not_for_a_file: receiver}
    d35c2032a137: {checked: transfer-syntax-value}
    88743078fc6b: {checked: transfer-syntax-value}
  PS3.5/A.4:
    127c7aa86fff:
      checked: [encapsulation, pixel_encoding/PixelData/encapsulation]
      note: a data set without an IOD may lack Pixel Data
    98278fbb3de8: {not_for_a_file: explains}
    8ab85f9e3b38: {checked: wrong-encoding}
    8634cb6c9ef9: {checked: wrong-encoding}
    373795f5a338: {not_for_a_file: explains}
    7801f340f6b1: {checked: wrong-encoding}
    ec4a06b9b8f5: {not_for_a_file: explains}
    e4bc0e300e8d: {not_for_a_file: explains}
    c7db18607a33: {checked: encapsulation}
    6fc025f81246: {not_for_a_file: explains}
    6cce78ed6703: {checked: wrong-vr}
    e020f2612d79: {checked: wrong-vr}
    44ae85744284: {checked: wrong-vr}
    8a9eea5e8a95: {checked: encapsulation}
    92db47f16c86: {checked: unreadable}
    c13380922dd7: {checked: fragments}
    716ce61db116: {checked: fragments}
    84cec4fccfbf: {not_for_a_file: explains}
    af3d55512b02:
      checked:
        - pixel_encoding/PixelData/fragments
        - pixel_encoding/PixelData/fragments.4
        - pixel_encoding/PixelData/fragments.5
        - pixel_encoding/PixelData/fragments.6
    cc639e1eaa18: {checked: [delimiter, truncated]}
    a42de8e3361b: {not_for_a_file: explains}
    ce8aa2785f1d: {checked: wrong-vr}
    7b28583d14b5: {not_for_a_file: explains}
    507eeadab5a2: {not_for_a_file: explains}
    165990e32bd1: {checked: wrong-vr}
    431938b02b85: {checked: wrong-vr}
    c23a57a70af4: {checked: wrong-vr}
    81defbc648f5: {checked: wrong-vr}
    11f5a360fa6d: {checked: wrong-vr}
    "862819754256": {checked: wrong-vr}
    69462bebcc2b: {checked: wrong-vr}
  PS3.5/A.4.1:
    c828f94ec8ac:
      checked:
        - pixel_encoding/PixelData/stream-format
        - pixel_encoding/PixelData/stream-process
        - pixel_encoding/PixelData/stream-process.2
        - pixel_encoding/PixelData/stream-process.3
        - pixel_encoding/PixelData/stream-process.4
      note: the process under a retired transfer syntax
    36d0e6951098:
      checked: [pixel_encoding/PixelData/fragments.7, pixel_encoding/PixelData/fragments.9]
      note: a fragment that holds the end of one frame and the start of the next
    4d03333e5511:
      checked: [pixel_encoding/PixelData/fragments.7, pixel_encoding/PixelData/fragments.9]
      note: a fragment that holds the end of one frame and the start of the next
    694f848ec89c:
      checked:
        - pixel_encoding/PixelData/stream-malformed
        - pixel_encoding/PixelData/stream-malformed.2
        - pixel_encoding/PixelData/stream-malformed.3
      note: whether the tables are those that the scans name
  PS3.5/A.4.2:
    36d0e6951098: {checked: pixel_encoding/PixelData/fragments.8}
    480a961e382f: {checked: pixel_encoding/PixelData/fragments.8}
  PS3.5/A.4.3:
    0b52bde42635:
      checked:
        - pixel_encoding/PixelData/stream-format.3
        - pixel_encoding/PixelData/stream-process.5
    36d0e6951098:
      checked: [pixel_encoding/PixelData/fragments.7, pixel_encoding/PixelData/fragments.9]
      note: a fragment that holds the end of one frame and the start of the next
    4d03333e5511:
      checked: [pixel_encoding/PixelData/fragments.7, pixel_encoding/PixelData/fragments.9]
      note: a fragment that holds the end of one frame and the start of the next
    92af4ec373c2:
      checked:
        - pixel_encoding/PixelData/stream-malformed
        - pixel_encoding/PixelData/stream-malformed.2
      note: mapping tables
  PS3.5/A.4.4:
    d077b79b474b:
      checked:
        - pixel_encoding/PixelData/stream-format.4
        - pixel_encoding/PixelData/stream-process.5
      note: a reversible stream that was cut short on purpose
    "631623091882":
      checked: pixel_encoding/PixelData/stream-extensions
      note: whether a decoder can ignore them
    7c5f7c56abbb:
      checked:
        - pixel_encoding/PixelData/stream-format.5
        - pixel_encoding/PixelData/stream-process.5
        - pixel_encoding/PixelData/stream-process.6
        - pixel_encoding/PixelData/stream-process.7
        - pixel_encoding/PixelData/stream-process.8
    1ee8e5856c1e:
      checked: [pixel_encoding/PixelData/fragments.7, pixel_encoding/PixelData/fragments.9]
      note: a fragment that holds the end of one frame and the start of the next
    4d03333e5511:
      checked: [pixel_encoding/PixelData/fragments.7, pixel_encoding/PixelData/fragments.9]
      note: a fragment that holds the end of one frame and the start of the next
    a77c1a579460: {checked: pixel_encoding/PixelData/fragments.8}
    5237af930257:
      checked:
        - pixel_encoding/PixelData/stream-format.4
        - pixel_encoding/PixelData/stream-format.5
        - pixel_encoding/PixelData/stream-malformed
        - pixel_encoding/PixelData/stream-malformed.2
    35eea4f71edd: {checked: pixel_encoding/PixelData/stream-format.7}
    3e76084db776: {open: needs the marker segments of JPEG 2000 Part 2}
    e93edd1e0766: {open: needs the marker segments of JPEG 2000 Part 2}
  PS3.5/A.4.5:
    0b64027b86d8:
      checked: pixel_encoding/PixelData/stream-format.9
      note: the profile and the level
    b871be726418: {checked: pixel_encoding/PixelData/fragments.10, note: the profile and the level}
    b938b29a5560: {checked: pixel_encoding/PixelData/fragments.10, note: the profile and the level}
    347b9e88fbcb: {open: needs the headers inside a video stream}
    bbfa3f05dbf3: {open: needs the headers inside a video stream}
  PS3.5/A.4.6:
    60078ce94184: {open: needs the headers inside a video stream}
    ba7bd8227431: {checked: pixel_encoding/PixelData/fragments.10, note: the profile and the level}
    ceb49146044a: {checked: pixel_encoding/PixelData/fragments.10, note: the profile and the level}
    9ae227226038: {open: needs the headers inside a video stream}
    ffc4dc98ce38: {open: needs the headers inside a video stream}
  PS3.5/A.4.7:
    d5fe5e171893: {open: needs the headers inside a video stream}
    7365ccd036a9: {checked: pixel_encoding/PixelData/fragments.10, note: the profile and the level}
    2772305f6208: {open: needs the headers inside a video stream}
    41940ed544de: {open: needs the headers inside a video stream}
    eb409e280085: {checked: pixel_encoding/PixelData/fragments.10, note: the profile and the level}
    de4af187a385: {open: needs the headers inside a video stream}
  PS3.5/A.4.8:
    b831bbc428eb: {open: needs the headers inside a video stream}
    3721594c732e: {checked: pixel_encoding/PixelData/fragments.10, note: the profile and the level}
    cc972dba0835: {open: needs the headers inside a video stream}
  PS3.5/A.4.9:
    71ad3f7e0a97: {open: needs the headers inside a video stream}
    24ecbec3b483: {open: needs the headers inside a video stream}
  PS3.5/A.4.10:
    5f60336fb09c: {open: needs the headers inside a video stream}
    cf315af22b28: {open: needs the headers inside a video stream}
  PS3.5/A.4.11:
    ddd58b82288a: {not_for_a_file: explains}
    36d0e6951098: {checked: pixel_encoding/PixelData/fragments.8}
    480a961e382f: {checked: pixel_encoding/PixelData/fragments.8}
    cd67671e3f98: {checked: pixel_encoding/PixelData/fragments.11}
    6c5c36c890b2: {checked: encoding/PixelData/vr-OB}
  PS3.5/A.4.12:
    c4b5cc210afa:
      checked:
        - pixel_encoding/PixelData/stream-format.6
        - pixel_encoding/PixelData/stream-process.5
      note: loss without the XYB transform; whether a JPEG stream can be restored
    4e2370482a11: {checked: pixel_encoding/PixelData/fragments.8}
  PS3.5/A.4.13:
    338ec2120e21: {checked: pixel_encoding/PixelData/fragments.8}
    480a961e382f: {checked: pixel_encoding/PixelData/fragments.8}
    10465ff486a5: {checked: fragments, note: the value of the byte}
