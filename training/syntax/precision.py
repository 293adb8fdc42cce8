"""bfloat16 is about twice as quick where the processor has it, and far slower where it has not."""

import torch

HAS_BFLOAT16: bool = torch.ops.mkldnn._is_mkldnn_bf16_supported()
